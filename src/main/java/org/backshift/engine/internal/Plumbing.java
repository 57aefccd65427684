package org.backshift.engine.internal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks what is public only because another of Backshift's packages needs it. Such a class or
 * method is left out of the Javadoc, and may not check its arguments.
 *
 * <p>Javadoc indexes the nested classes and constants of a hidden class, so they are marked too.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD, ElementType.CONSTRUCTOR, ElementType.FIELD})
public @interface Plumbing {}
