package dev.clir.cli.internal.ibm1;

import picocli.CommandLine.Command;

@Command(
    name = "ibm1",
    description = "Trains translation tables, aligns words, and makes parallel text by MT.",
    footer = "  clir ibm1 train pairs.tsv --lang de --output de.table",
    subcommands = {
      Ibm1Train.class,
      Ibm1Align.class,
      Ibm1Synthesize.class,
      Ibm1Import.class,
      Ibm1Export.class
    })
public final class Ibm1Command {}
