package org.xmlgraft.cli;

import java.util.Iterator;
import org.xmlgraft.model.ObjectModel;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The names of the installed models, for parsing, help and completion. */
final class ModelNames implements Iterable<String>, ITypeConverter<ObjectModel> {
  @Override
  public Iterator<String> iterator() {
    return ObjectModel.installed().stream().map(ObjectModel::name).iterator();
  }

  @Override
  public ObjectModel convert(String name) {
    return ObjectModel.installed().stream()
        .filter(model -> model.name().equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new TypeConversionException(
                    "no model is called " + name + "; use " + String.join(", ", this)));
  }
}
