"""What a change to a spec does."""

from hydroreport.results.base import Result, Sentence, Status, Verdict
from hydroreport.results.top import Presentation
from hydroreport.wording.voice import Voice


class InputChange(Result):
    """Values are as the user wrote them, and None where the key is absent."""

    path: str
    old: str | None
    new: str | None


class ResultChange(Result):
    path: str
    subject: str
    label: Sentence
    quantity: str
    old: float | str | None
    new: float | str | None


class CheckChange(Result):
    id: str
    subject: str
    scenario: str | None
    old: Status | None
    new: Status | None
    worse: bool
    message: Sentence


class Changes(Result):
    old: str
    new: str
    old_verdict: Verdict | None
    new_verdict: Verdict
    worse: bool
    inputs: list[InputChange]
    results: list[ResultChange]
    checks: list[CheckChange]
    report: Presentation

    def tables(self, voice: Voice) -> dict[str, list[tuple[str, str, str, str]]]:
        """Name, before, after and a note, in words, for each kind of change that there is."""
        absent = voice.say("changes.absent")

        def value(one: float | str | None, quantity: str) -> str:
            if one is None:
                return absent
            return one if isinstance(one, str) else voice.quantity(one, quantity)

        def status(one: Status | None) -> str:
            return voice.say(f"status.{one}") if one else absent

        tables = {
            "inputs": [(one.path, one.old or absent, one.new or absent, "") for one in self.inputs],
            "results": [
                (
                    f"{one.subject}, {voice.retell(one.label)}",
                    value(one.old, one.quantity),
                    value(one.new, one.quantity),
                    "",
                )
                for one in self.results
            ],
            "checks": [
                (
                    f"{one.id}, {one.subject}" + (f" ({one.scenario})" if one.scenario else ""),
                    status(one.old),
                    status(one.new),
                    voice.retell(one.message),
                )
                for one in self.checks
            ],
        }
        return {group: rows for group, rows in tables.items() if rows}
