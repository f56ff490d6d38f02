"""Writes the token ids and the vectors that sentence-transformers gives, for ReferenceTest.

Takes the data folder and the JSON file to write.
"""

import json
import random
import sys
from dataclasses import dataclass
from pathlib import Path

from sentence_transformers import SentenceTransformer

TOPICS_PER_FILE = 8
RANDOM_TEXTS = 1000

# Model-written, for what the data lacks.
AWKWARD = [
    "",
    "  two  spaces,\ta tab and a no-break\u00a0space ",
    "ＦＵＬＬ　ＷＩＤＴＨ １９０８ ｶﾞｲﾄﾞ ﬁnal ½ ™",
    "cafe\u0301 café İstanbul ΟΔΟΣ Straße",
    "a family 👨\u200d👩\u200d👧 under a flag 🇯🇵, and 𠮷野家",
    "zero\u200bwidth, soft\u00adhyphen and a \x07 bell",
    "a <mask> or [MASK] on a </s> [SEP] <unk> lake",
    "سفينة بخارية على بحيرة",
    "ספינת קיטור על אגם",
    "झील पर भाप का जहाज़",
    "เรือกลไฟในทะเลสาบ",
    "tàu hơi nước trên hồ",
    "https://example.org/a_b?c=1&d=2 (c.1900–5) “St Mary’s”",
    "A steamer crosses the loch in the rain. " * 80,
]

# Ranges of code points, for ids alone: a vector of noise says little.
BLOCKS = [
    (0x20, 0x20),
    (0x01, 0x7F),
    (0x61, 0x7A),
    (0x80, 0x52F),
    (0x300, 0x36F),
    (0x621, 0x652),
    (0x905, 0x94D),
    (0x1100, 0x11FF),
    (0x2000, 0x24FF),
    (0x3000, 0x33FF),
    (0x4E00, 0x9FA5),
    (0xAC00, 0xD7A3),
    (0xFF01, 0xFFEE),
    (0x1F600, 0x1F64F),
]


@dataclass(frozen=True)
class Case:
    """A model that clir installs, and the one that sentence-transformers runs for comparison."""

    installed: str
    reference: str
    query_prompt: str = ""
    document_prompt: str = ""
    max_tokens: int | None = None


DEFAULT = "sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2"
CASES = [
    Case(f"{DEFAULT}@e8f8c211226b894fcb81acc59f3b34ba3efd5f42", DEFAULT),
    Case("intfloat/e5-small-v2", "intfloat/e5-small-v2", "query: ", "passage: "),
    # The export does not carry the original's limit of 256 tokens.
    Case("Xenova/all-MiniLM-L6-v2", "sentence-transformers/all-MiniLM-L6-v2", max_tokens=512),
]


def topics(data: Path) -> list[str]:
    texts: list[str] = []
    for file in sorted(data.glob("*/topics.*.tsv")):
        lines = file.read_text(encoding="utf-8").splitlines()[:TOPICS_PER_FILE]
        texts += [line.split("\t")[1] for line in lines]
    if not texts:
        sys.exit(f"{data} holds no topics; set DATA to the data folder")
    return texts


def noise() -> list[str]:
    chance = random.Random(1)
    return [
        "".join(chr(chance.randint(*chance.choice(BLOCKS))) for _ in range(chance.randint(1, 20)))
        for _ in range(RANDOM_TEXTS)
    ]


def results(case: Case, texts: list[str]) -> list[dict[str, object]]:
    commit = case.installed.partition("@")[2] or None
    model = SentenceTransformer(case.reference, revision=commit, device="cpu")
    model.max_seq_length = case.max_tokens or model.max_seq_length
    rows: list[dict[str, object]] = []
    for purpose, prompt, some, with_vectors in [
        ("QUERY", case.query_prompt, texts[0::2], True),
        ("DOCUMENT", case.document_prompt, texts[1::2], True),
        ("DOCUMENT", case.document_prompt, noise(), False),
    ]:
        for text in some:
            ids = model.preprocess([text], prompt=prompt)["input_ids"][0]
            rows.append({"text": text, "purpose": purpose, "ids": ids.tolist()})
        if with_vectors:
            vectors = model.encode(some, prompt=prompt, batch_size=8)
            for row, vector in zip(rows[-len(some) :], vectors, strict=True):
                row["vector"] = vector.tolist()
    return rows


def main() -> None:
    texts = topics(Path(sys.argv[1])) + AWKWARD
    reference = {case.installed: results(case, texts) for case in CASES}
    Path(sys.argv[2]).write_text(json.dumps(reference), encoding="utf-8")


if __name__ == "__main__":
    main()
