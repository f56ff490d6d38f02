/** Word alignment, translation tables, and parallel text made by an MT system. */
@SuppressWarnings("module") // The name ends in a digit.
module dev.clir.ibm1 {
  requires transitive dev.clir.core;
  requires com.fasterxml.jackson.core;
  requires java.xml;

  exports dev.clir.ibm1;
}
