"""Checks that someone has accepted."""

from datetime import date

from hydroreport.results.base import Check
from hydroreport.study.context import Study


def apply_waivers(study: Study, checks: list[Check], today: date) -> tuple[list[Check], list[Check]]:
    """The checks with those accepted marked as waived, and a warning for each waiver that does nothing."""
    checks, warnings = list(checks), []
    for position, waiver in enumerate(study.definition.waivers):
        matching = [
            index
            for index, check in enumerate(checks)
            if (check.id, check.subject) == (waiver.check, waiver.subject)
            and waiver.scenario in (None, check.scenario)
            and check.status != "pass"
        ]
        values = {
            "check": waiver.check,
            "subject": waiver.subject,
            "reason": waiver.reason,
            "by": waiver.by,
            "expires": waiver.expires,
        }
        fault = "unused" if not matching else "expired" if waiver.expires and waiver.expires < today else None
        if fault:
            message, advice = (study.say(f"check.waiver.{fault}{part}", **values) for part in ("", ".advice"))
            warnings.append(
                study.check("waiver", waiver.subject, "warn", ("waivers", position), message, advice=advice)
            )
            continue
        note = study.say("waiver.until" if waiver.expires else "waiver.note", **values)
        for index in matching:
            checks[index] = checks[index].model_copy(update={"status": "waived", "waiver": note})
    return checks, warnings
