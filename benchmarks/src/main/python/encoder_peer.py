"""Times sentence-transformers for EncoderBenchmark. Takes a model as NAME@COMMIT.

Each line of input is a JSON list of calls, and each call a list of texts to encode together. The
answer is a line with the seconds that each call took.
"""

import json
import sys
import time

from sentence_transformers import SentenceTransformer


def seconds(model: SentenceTransformer, texts: list[str]) -> float:
    start = time.perf_counter()
    model.encode(texts, normalize_embeddings=True, show_progress_bar=False)
    return time.perf_counter() - start


def main() -> None:
    name, commit = sys.argv[1].split("@")
    model = SentenceTransformer(name, revision=commit, device="cpu")
    for line in sys.stdin.buffer:
        calls: list[list[str]] = json.loads(line)
        print(*(seconds(model, texts) for texts in calls), flush=True)


if __name__ == "__main__":
    main()
