package dev.clir.segment;

/**
 * A word or punctuation mark.
 *
 * @param text the token as written: {@code source.substring(start, end)}
 * @param start where it starts in the original text, in UTF-16 units
 * @param end where it ends, exclusive
 */
public record Token(String text, int start, int end) {}
