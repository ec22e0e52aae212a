"""The one guard on zip archives, as `check` and `upgrade` each meet it."""

import io
import zipfile

import openpyxl
import pytest

from weibull_evidence import InputError, archives
from weibull_evidence.addin.lite.embedding import upgrade
from weibull_evidence.intake.files import read_sample_file


def workbook(extra=None, method=zipfile.ZIP_DEFLATED):
    book, output = openpyxl.Workbook(), io.BytesIO()
    for value in (410, 655, 790):
        book.active.append([value])
    book.save(output)
    with zipfile.ZipFile(output, "a", method) as archive:
        for name, content in (extra or {}).items():
            archive.writestr(name, content)
    return output.getvalue()


def with_password(data):
    flags = data.rindex(b"PK\x01\x02") + 8  # In the last entry of the directory.
    return data[:flags] + bytes([data[flags] | 1]) + data[flags + 1 :]


@pytest.fixture(params=["check", "upgrade"])
def read(request, tmp_path):
    def check(data):
        (tmp_path / "book.xlsx").write_bytes(data)
        return read_sample_file(tmp_path / "book.xlsx")

    return check if request.param == "check" else upgrade


def test_a_small_part_may_pack_to_almost_nothing(read):
    assert read(workbook({"xl/padding.bin": bytes(5_000_000)}))


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: workbook()[:-40], "damaged"),
        (lambda: with_password(workbook()), "encrypted"),
        (lambda: workbook({"XL/workbook.xml": ""}), "same name"),
        (lambda: workbook({"xl/more.bin": "x"}, zipfile.ZIP_BZIP2), "compressed in a way"),
        (lambda: workbook({"xl/padding.bin": bytes(9_000_000)}), "200 times its size"),
    ],
)
def test_an_unsound_archive_is_refused(read, make, message):
    with pytest.raises(InputError, match=message):
        read(make())


def test_upgrade_names_an_old_xls_workbook_which_only_check_reads():
    with pytest.raises(InputError, match=r"old \.xls workbook"):
        upgrade(bytes.fromhex("d0cf11e0a1b11ae1") + bytes(600))


@pytest.mark.parametrize("limit", ["MAX_UNPACKED_BYTES", "MAX_PARTS"])
def test_an_archive_past_a_limit_is_refused(read, monkeypatch, limit):
    monkeypatch.setattr(archives, limit, 3)
    with pytest.raises(InputError, match="past the limit"):
        read(workbook())
