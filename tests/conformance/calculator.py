"""The suite for `fivebyte calc`."""

from collections import defaultdict
from collections.abc import Iterator

from harness import HERE, Harness, Verdict, digest, read_records, write_records

REQUESTS_PER_SEED = 1000
SEEDS = {"none": range(70), "all": range(70, 90)}  # by what `--fix` is given


def answers_to(harness: Harness, requests: list[str], fix: str) -> list[str]:
    options = ["--fix", fix] if fix != "none" else []
    done = harness.ask(harness.new_folder(), "calc", *options, stdin="".join(r + "\n" for r in requests).encode())
    answers = done.stdout.decode(errors="replace").splitlines()
    return answers + ["nothing"] * (len(requests) - len(answers))


def verdict(name: str, got: str, wanted: str, weight: int = 1) -> Verdict:
    return Verdict(name, None if got == wanted else f"{got} (ROM: {wanted})", weight=weight)


def spelt_out(harness: Harness) -> Iterator[Verdict]:
    """The requests whose answers tests/number keeps in full."""
    by_fix: defaultdict[str, list[list[str]]] = defaultdict(list)
    fix = "none"
    for line in (HERE.parent / "number/recorded.txt").read_text().splitlines():
        if line.startswith("--fix "):
            fix = line.split()[1]
        elif not line.startswith("#"):
            by_fix[fix].append(line.split(" -> "))
    for fix, pairs in by_fix.items():
        for (request, wanted), got in zip(pairs, answers_to(harness, [request for request, _ in pairs], fix)):
            yield verdict(f"{request} with fix {fix}", got, wanted)


def digests_by_seed(answers: list[str]) -> list[str]:
    return [digest("\n".join(answers[at:at + REQUESTS_PER_SEED]).encode())
            for at in range(0, len(answers), REQUESTS_PER_SEED)]


def generated_lines(harness: Harness, job: str, fix: str) -> list[str]:
    seeds = SEEDS[fix]
    return harness.tool("calculator_agreement", job, seeds.start, len(seeds), "even", fix).decode().splitlines()


def seeded(harness: Harness) -> Iterator[Verdict]:
    """Only a digest of each seed's answers is kept, so one wrong answer fails the seed's thousand."""
    if harness.is_recording:
        write_records("calc", [{"seed": seed, "answers": answers} for fix in SEEDS for seed, answers
                               in zip(SEEDS[fix], digests_by_seed(generated_lines(harness, "answers", fix)))])
    wanted = {record["seed"]: record["answers"] for record in read_records("calc")}
    for fix, seeds in SEEDS.items():
        answers = answers_to(harness, generated_lines(harness, "requests", fix), fix)
        for seed, got in zip(seeds, digests_by_seed(answers), strict=True):
            name = f"the digest for `calculator_agreement requests {seed} 1` with fix {fix}"
            yield verdict(name, got, wanted[seed], REQUESTS_PER_SEED)


def calc(harness: Harness) -> list[Verdict]:
    can_generate = harness.has_tool("calculator_agreement", REQUESTS_PER_SEED * sum(map(len, SEEDS.values())))
    return [*spelt_out(harness), *(seeded(harness) if can_generate else [])]
