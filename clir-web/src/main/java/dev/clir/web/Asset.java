package dev.clir.web;

import com.google.common.hash.Hashing;

/** A response body that a browser may cache, with its media type and ETag. */
final class Asset {
  private final String type;
  private final byte[] bytes;
  private final String tag;

  Asset(String type, byte[] bytes) {
    this.type = type;
    this.bytes = bytes;
    this.tag = '"' + Hashing.murmur3_128().hashBytes(bytes).toString() + '"';
  }

  String type() {
    return type;
  }

  byte[] bytes() {
    return bytes;
  }

  String tag() {
    return tag;
  }
}
