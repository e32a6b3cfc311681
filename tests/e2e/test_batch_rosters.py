"""Rosters and overrides are read as people write them, and the run says how."""

from pathlib import Path

import pytest
from classes import BROKEN, OUT, bloom, given, grades, override, refused, scores, table

WORK = {"sa/bloom.cpp": BROKEN}


@pytest.mark.parametrize(
    "titles",
    [
        "login,name,group id,email",
        "Benutzername;Nachname;Gruppe;E-Mail-Adresse",
        "Identifiant,Nom,Équipe,Adresse de courriel",
        "Usuario,Apellidos,Grupo,Correo electrónico",
        "Students by id,,,\n\nNetID,Full name,Team,Student's e-mail",
    ],
)
def test_the_usual_titles(titles: str) -> None:
    rows = "\nsa,A Sample,7,a@example.org\nsb,B Sample,7,b@example.org\nsc,C Sample,N/A,\nsd,D Sample,N/A,\n"
    bloom(*given(WORK, roster=titles + (rows.replace(",", ";") if ";" in titles else rows)))
    assert scores() == {"sa": "0", "sb": "0", "sc": "", "sd": ""} and grades()["sc"]["group"] == ""
    assert (grades()["sb"]["name"], grades()["sb"]["email"]) == ("B Sample", "b@example.org")


@pytest.mark.parametrize("other", ["Advisor email", "Email of the dean", "Parent e-mail"])
def test_feedback_goes_to_the_students_own_email(other: str) -> None:
    said = bloom(
        *given(WORK, roster=f"login,{other},Email,Phone number\nsa,other@example.org,sa@example.org,5\n")
    ).stderr
    assert list(table("upload/mail_merge.csv", "email")) == ["sa@example.org"]
    assert f"Ids: 'login'. Email: 'Email'. Ignored: '{other}', 'Phone number'." in said


@pytest.mark.parametrize(
    "roster, cause",
    [
        ("login,Dean email,Home email\nsa,a@example.org,b@example.org\n", "several columns of emails"),
        ("colour,size\nred,3\n", "no column of ids"),
        ("login,name\nsa,Sample, A\n", "line 2: 'A' has no column"),
        ("login\nsa\nSA\n", "line 3: 'SA' stands at"),
    ],
)
def test_a_doubtful_roster_is_refused(roster: str, cause: str) -> None:
    assert cause in refused(*given(WORK, roster=roster))


@pytest.mark.parametrize("name", ["overrides.xlsx", "Overrides.csv", "overrides (1).csv"])
def test_overrides_under_another_name_are_named(name: str) -> None:
    bloom(*given(WORK))
    (OUT / name).write_text("student_id,score,reason\nsa,50,Appeal\n")
    assert f"{name} is not read" in bloom().stderr


def test_the_generated_overrides_have_every_column() -> None:
    bloom(*given(WORK))
    titles = Path(OUT, "overrides.csv").read_text().strip()
    assert set(titles.split(",")) == {"student_id", "score", "adjustment", "attempt", "extension", "excused", "reason"}
    override("sa,50,,Appeal", header=titles)
    bloom()
    assert scores() == {"sa": "50"}
