/** The same search on an OpenSearch cluster. */
@SuppressWarnings("requires-automatic")
module dev.clir.opensearch {
  requires transitive dev.clir.retrieval;
  requires com.fasterxml.jackson.databind;
  requires com.google.common;
  requires opensearch.rest.client;
  requires org.apache.httpcomponents.httpasyncclient;
  requires org.apache.httpcomponents.httpclient;
  requires org.apache.httpcomponents.httpcore;
  requires org.apache.httpcomponents.httpcore.nio;
  requires org.apache.commons.logging;

  exports dev.clir.opensearch;
}
