package dev.clir.web;

/** A request that will not be met, with the status and reason that the client is given. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  final int status;

  Refusal(int status, String reason) {
    super(reason, null, false, false);
    this.status = status;
  }

  static Refusal badRequest(String reason) {
    return new Refusal(400, reason);
  }

  static Refusal notFound(String reason) {
    return new Refusal(404, reason);
  }
}
