package dev.clir.embed.internal.tokenize;

/** A piece of the vocabulary, and the span of the original text that it stands for. */
public record Token(int id, int start, int end) {}
