package org.cutset.pedigree.internal.calls;

/**
 * A marker's place on the genetic map.
 *
 * @param chromosome empty if the file has no such column
 * @param centimorgans not a number if the file gives none
 */
public record Place(String chromosome, double centimorgans) {}
