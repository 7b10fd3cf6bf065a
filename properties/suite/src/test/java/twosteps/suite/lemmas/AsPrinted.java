package twosteps.suite.lemmas;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The property is about a statement that is false as printed. With generated cases, it passes if jqwik finds a counterexample. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@interface AsPrinted {}
