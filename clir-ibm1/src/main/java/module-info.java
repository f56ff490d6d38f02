/** Word alignment, translation tables, and parallel text made by an MT system. */
@SuppressWarnings("module") // The digit is part of the model's name, not a version.
module dev.clir.ibm1 {
  requires transitive dev.clir.core;
  requires com.fasterxml.jackson.core;
  requires java.xml;

  exports dev.clir.ibm1;
}
