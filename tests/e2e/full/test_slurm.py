"""`coinflip batch --slurm` on a real Slurm of one node. Its settings are for tests only: it trusts every caller."""

import getpass
import ipaddress
import os
import shutil
import socket
import subprocess
import time
from collections.abc import Iterator
from contextlib import ExitStack
from pathlib import Path

import pytest
from classes import BROKEN, batch, cheap_class, due, make_zip
from harness import run

SETTINGS = """
ClusterName=coinflip
SlurmctldHost={host}(127.0.0.1)
SlurmctldPort={ports[0]}
SlurmdPort={ports[1]}
SlurmUser={user}
SlurmdUser={user}
AuthType=auth/none
CredType=cred/none
CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
StateSaveLocation={folder}
SlurmdSpoolDir={folder}
SlurmctldPidFile={folder}/slurmctld.pid
SlurmdPidFile={folder}/slurmd.pid
NodeName={host} NodeAddr=127.0.0.1 CPUs=2
PartitionName=all Nodes=ALL Default=YES State=UP
"""


def free_ports() -> list[int]:
    with socket.create_server(("127.0.0.1", 0)) as first, socket.create_server(("127.0.0.1", 0)) as second:
        return [first.getsockname()[1], second.getsockname()[1]]


@pytest.fixture(autouse=True)
def cluster(tmp_path_factory: pytest.TempPathFactory, monkeypatch: pytest.MonkeyPatch) -> Iterator[None]:
    monkeypatch.setenv("PATH", os.environ["PATH"] + ":/usr/sbin")
    if not all(shutil.which(program) for program in ("slurmctld", "slurmd", "sbatch")):
        pytest.skip("Slurm is not installed")
    if not ipaddress.ip_address(socket.gethostbyname(socket.gethostname())).is_loopback:
        pytest.skip("Slurm listens on the address of the host's name, which is not a loopback address here")
    folder = tmp_path_factory.mktemp("slurm")
    host = socket.gethostname().split(".")[0]
    (folder / "slurm.conf").write_text(
        SETTINGS.format(host=host, ports=free_ports(), user=getpass.getuser(), folder=folder)
    )
    monkeypatch.setenv("SLURM_CONF", str(folder / "slurm.conf"))
    with ExitStack() as stack:
        for program in ("slurmctld", "slurmd"):
            daemon = stack.enter_context(subprocess.Popen([program, "-D"], cwd=folder))
            stack.callback(daemon.terminate)
        deadline = time.monotonic() + 120
        while run("sinfo", "--noheader", "--format=%T", status=None).stdout.strip() != "idle":
            assert time.monotonic() < deadline, "the node did not come up"
            time.sleep(0.2)
        yield


def test_a_job_array_gives_the_same_grades_and_a_lost_shard_is_made_up() -> None:
    export = make_zip(cheap_class(5) | {"sample005/mincut.cpp": BROKEN}, Path('the class\'s "work".zip'))
    batch(export, out=Path("whole"))
    out = Path('it\'s 100%a "$HOME"')
    batch(export, "--shard", "1/6", out=out)
    # A task that cannot open its log ends before it grades anything.
    obstacle = out / "slurm/shard-2.log"
    obstacle.mkdir(parents=True)

    lost = batch(export, "--slurm", "2", out=out, status=3).stderr
    assert "Shard 2 was lost" in lost and "Shard 1" not in lost
    assert (out / "grades.csv").read_text().count("waiting") == 3
    assert os.environ["COINFLIP_SECRET"] not in (out / "slurm/job.sh").read_text()

    obstacle.rmdir()
    assert due(batch(export, "--slurm", "2", out=out)) == 3
    assert (out / "grades.csv").read_bytes() == Path("whole/grades.csv").read_bytes()


def test_a_refused_job_is_reported_as_that(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("SBATCH_PARTITION", "none")
    said = batch(make_zip(cheap_class(2)), "--slurm", "2", status=2).stderr
    assert "sbatch refused the job" in said and "invalid partition" in said and "lost" not in said
