"""Sample grade sheets and export names, in the shapes that Canvas, Moodle and Sakai give them."""

import csv
import io
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime

DUE = datetime(2026, 10, 1, 23, 59)
POLICY = {"due": {"bloom": "2026-10-01 23:59"}, "late": {"percent_per_day": 10}, "time_zone": "Europe/Berlin"}
SAKAI_SHEET = "Bloom,SCORE_GRADE_TYPE\n\nDisplay ID,ID,Last Name,First Name,grade\na,a,One,Ann,\nb,b,Two,Bo,\n"


def as_csv(rows: Sequence[Sequence[object]]) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(rows)
    return text.getvalue()


def letters(student: str) -> str:
    """A name without digits, since Canvas's have none."""
    return "".join(chr(ord("a") + int(digit)) for digit in student)


def on_canvas(student: str, attachment: int, file: str = "bloom.cpp") -> str:
    return f"sample{letters(student)}_{student}_{attachment}_{file}"


def canvas_sheet(cells: Mapping[str, str], points: int = 100) -> str:
    rows = [[f"Sample, {letters(student).title()}", student, "S", cell] for student, cell in cells.items()]
    return as_csv([["Student", "ID", "Section", "Bloom filters (506)"], ["Points Possible", "", "", points], *rows])


def on_moodle(student: str, file: str = "bloom.cpp") -> str:
    return f"Sample {letters(student)}_{student}_assignsubmission_file/{file}"


@dataclass
class Language:
    titles: str
    participant: str
    states: str  # Submitted, draft, nothing, late, extension.
    yes_and_no: str
    date: str  # For a day of October.
    mark: str = ","


LANGUAGES = {
    "en": Language(
        "Identifier|Full name|Email address|Status|Due date|Grade|Maximum Grade|Grade can be changed|"
        "Last modified (submission)|Last modified (grade)",
        "Participant ",
        "Submitted for grading|Draft (not submitted)|No submission|1 day 1 hour late|Extension granted until: ",
        "Yes|No",
        "Friday, {0.day} October 2026, {0:%-I:%M %p}",
        ".",
    ),
    "de": Language(
        "ID|Vollständiger Name|E-Mail-Adresse|Status|Fälligkeitsdatum|Bewertung|Bestwertung|"
        "Bewertung kann geändert werden|Zuletzt geändert (Abgabe)|Zuletzt geändert (Bewertung)",
        "Teilnehmer/in",
        "Zur Bewertung abgegeben|Entwurf (nicht abgegeben)|Keine Abgabe|1 Tag zu spät|Verlängertes Abgabeende bis: ",
        "Ja|Nein",
        "Freitag, {0.day}. Oktober 2026, {0:%H:%M}",
    ),
    "fr": Language(
        "Identifiant|Nom complet|Adresse de courriel|Statut|Date limite|Note|Note maximale|La note peut être modifiée|"
        "Dernière modification (travail remis)|Dernière modification (note)",
        "Participant",
        "Remis pour évaluation|Brouillon (non remis)|Pas de travail remis|En retard de 1 jour|"
        "Prolongation accordée jusqu’au\u00a0: ",
        "Oui|Non",
        "vendredi {0.day} octobre 2026, {0:%H:%M}",
    ),
    "es": Language(
        "Identificador|Nombre completo|Dirección de correo|Estado|Fecha de entrega|Calificación|Calificación máxima|"
        "La calificación puede ser cambiada|Última modificación (entrega)|Última modificación (calificación)",
        "Participante",
        "Enviado para calificar|Borrador (no enviado)|Sin entrega|1 día después|Plazo ampliado hasta: ",
        "Sí|No",
        "viernes, {0.day} de octubre de 2026, {0:%H:%M}",
    ),
    "nl": Language(
        "Identificatie|Volledige naam|E-mailadres|Toestand|Uiterste datum|Cijfer|Maximumcijfer|Cijfer te wijzigen|"
        "Gewijzigd (inzending)|Gewijzigd (cijfer)",
        "Deelnemer",
        "Ingestuurd|Ontwerp|Geen inzending|1 dag te laat|Uitstel tot: ",
        "Ja|Nee",
        "vrijdag, {0.day} oktober 2026, {0:%H:%M}",
    ),
}


@dataclass
class MoodleRow:
    handed_in: datetime | None = datetime(2026, 10, 1, 20, 0)
    due: datetime = DUE
    extension: datetime | None = None
    is_draft: bool = False
    is_locked: bool = False
    grade: str = ""
    graded: datetime | None = None


def moodle_sheet(rows: Mapping[str, MoodleRow], language: str = "en") -> str:
    """As on Moodle, the column of due dates is there only once somebody has their own."""
    words = LANGUAGES[language]
    submitted, draft, nothing, late, extended = words.states.split("|")

    def date(time: datetime | None) -> str:
        return words.date.format(time) if time else "-"

    table = [words.titles.split("|")]
    for student, row in rows.items():
        status = [draft if row.is_draft else submitted if row.handed_in else nothing]
        status += [late] if row.handed_in and row.handed_in > (row.extension or row.due) else []
        status += [extended + date(row.extension)] if row.extension else []
        person = [words.participant + student, f"Sample {letters(student)}", f"s{student}@example.org"]
        cells = [row.grade.replace(".", words.mark), f"100{words.mark}00", words.yes_and_no.split("|")[row.is_locked]]
        table.append([*person, " - ".join(status), date(row.due), *cells, date(row.handed_in), date(row.graded)])
    has_own_dates = any(row.due != DUE for row in rows.values())
    return as_csv([line if has_own_dates else line[:4] + line[5:] for line in table])
