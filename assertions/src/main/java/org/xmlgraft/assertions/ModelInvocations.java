package org.xmlgraft.assertions;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContextProvider;
import org.junit.platform.commons.support.AnnotationSupport;
import org.xmlgraft.model.ObjectModel;

/** Carries out {@link EachModel}. */
final class ModelInvocations implements TestTemplateInvocationContextProvider {
  @Override
  public boolean supportsTestTemplate(ExtensionContext context) {
    return AnnotationSupport.isAnnotated(context.getTestMethod(), EachModel.class);
  }

  @Override
  public Stream<TestTemplateInvocationContext> provideTestTemplateInvocationContexts(
      ExtensionContext context) {
    EachModel annotation =
        AnnotationSupport.findAnnotation(context.getTestMethod(), EachModel.class).orElseThrow();
    List<String> excepted = List.of(annotation.except());
    List<ObjectModel> models =
        ObjectModel.installed().stream().filter(model -> !excepted.contains(model.name())).toList();
    if (models.isEmpty()) {
      throw new ExtensionConfigurationException(
          "@EachModel has no model to run with. Add an adapter, such as xmlgraft-adapter-dom.");
    }
    return models.stream().map(Invocation::new);
  }

  private record Invocation(ObjectModel model)
      implements TestTemplateInvocationContext, ParameterResolver {
    @Override
    public String getDisplayName(int index) {
      return model.name();
    }

    @Override
    public List<Extension> getAdditionalExtensions() {
      return List.of(this);
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
      return parameter.getParameter().getType() == ObjectModel.class;
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
      return model;
    }
  }
}
