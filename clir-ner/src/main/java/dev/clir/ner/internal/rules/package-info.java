/**
 * What the rule-based recognisers read text with. Each language lists its words by {@link
 * dev.clir.ner.internal.rules.Role} in a text file, and a {@link
 * dev.clir.ner.internal.rules.RuleScanner} matches them.
 */
@NullMarked
package dev.clir.ner.internal.rules;

import org.jspecify.annotations.NullMarked;
