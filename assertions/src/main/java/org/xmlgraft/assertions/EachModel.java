package org.xmlgraft.assertions;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.TestTemplate;
import org.junit.jupiter.api.extension.ExtendWith;
import org.xmlgraft.model.ObjectModel;

/**
 * Stands in place of {@code @Test}, and runs the test once for each {@linkplain
 * ObjectModel#installed installed model}. The test, and its {@code @BeforeEach} and
 * {@code @AfterEach} methods, may take the {@link ObjectModel} as a parameter.
 */
@SuppressWarnings("exports") // Only JUnit needs the extension, and the package is open to it.
@Documented
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
@Retention(RetentionPolicy.RUNTIME)
@TestTemplate
@ExtendWith(ModelInvocations.class)
public @interface EachModel {
  /**
   * Returns the models to leave out.
   *
   * @return their names, such as {@code xom}
   */
  String[] except() default {};
}
