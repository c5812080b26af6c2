"""Signals in WAV files and tables. Expected values are those that were written."""

import io
import random

import numpy as np
import pytest

from filterlab import Filter, FilterError
from filterlab.formats.filtering import filtered_wav
from filterlab.formats.signal_table import signal_tables
from filterlab.formats.text import decode
from filterlab.formats.wav import open_wav
from formats.wavs import wav_bytes

FRAMES = [[0.5, -1, 0], [-0.25, 0.5, 0.125], [0, 0.75, -0.5]]
VALUES = [0.5, -1.25, 1200.5, 3]


def filtered(filter, content):
    pieces = list(filtered_wav(filter, open_wav(io.BytesIO(content))))
    return b"".join(piece.content for piece in pieces), [str(each) for each in pieces[-1].warnings]


def signal(text):
    (table,) = signal_tables(text)
    return table.column(table.candidates[0])


@pytest.mark.parametrize("extensible", [False, True])
@pytest.mark.parametrize(
    ("bits", "is_float"),
    [(8, False), (16, False), (24, False), (32, False), (32, True), (64, True)],
)
def test_a_wav_is_filtered_channel_by_channel_in_its_own_format(bits, is_float, extensible):
    content = wav_bytes(FRAMES, bits, is_float, extensible)
    assert open_wav(io.BytesIO(content)).read(0, 9).tolist() == FRAMES
    output, warnings = filtered(Filter(forward=[0, 0.5]), content)
    expected = wav_bytes(
        [[0, 0, 0], *(np.array(FRAMES[:2]) / 2).tolist()], bits, is_float, extensible
    )
    for chunk in (b"fmt ", b"data"):
        assert output.partition(chunk)[2][:20] == expected.partition(chunk)[2][:20]
    assert output.partition(b"data")[2] == expected.partition(b"data")[2]
    assert (int.from_bytes(output[4:8], "little"), warnings) == (len(output) - 8, [])


def test_clipping_and_a_cut_file_are_reported():
    output, (warning,) = filtered(Filter(forward=[2]), wav_bytes(FRAMES))
    assert warning.startswith("4 samples were clipped: the output reaches 2 times")
    assert open_wav(io.BytesIO(output)).read(0, 1).tolist() == [[32767 / 32768, -1, 0]]
    assert "cut short" in str(open_wav(io.BytesIO(wav_bytes(FRAMES)[:-3])).warnings[0])


@pytest.mark.parametrize(
    "text",
    [
        "0.5\n-1.25\n1200.5\n3",
        "0,5\r\n-1,25\r\n1200,5\r\n3\r\n\r\n",
        "0.5 -1.25 1200.5 3",
        "[0.5, -1.25, 1200.5, 3]",
        "x = array([ 0.5, -1.25,\n  1200.5, 3.])",
        "0.5, -1.25, 1200.5, 3",
        "Messung 3\n\nZeit in s;U in V\n0,0;0,5\n0,1;−1,25\n0,2;1.200,5\n0,3;3\n;\n",
        'sep=,\nn,"level, dB"\n0,0.5\n1,-1.25\n2,"1,200.5"\n3,3',
        "# scope\nt\tv\n0\t5e-1\n1e-3\t-1.25\n2e-3\t1200.5\n3e-3\t+3",
        "date,value\n2026-01-01,0.5\n2026-01-02,-1.25\n2026-01-03,1200.5\n2026-01-04,3",
        "Rate,100\nn,x\n0,0.5\n1,-1.25\n2,1200.5\n3,3",
        '"x"\n"0,5"\n"-1,25"\n"1200,5"\n"3"',
    ],
)
def test_tables(text):
    values, warnings = signal(decode(text.encode("utf-16")))
    assert (values.tolist(), warnings) == (VALUES, ())


def test_empty_cells_and_blank_rows_are_reported():
    values, warnings = signal("n,x\n0,1.5\n1,\n\n2,4")
    assert values.tolist() == [1.5, 0, 4]
    assert [each.details["line"] for each in warnings] == [3, 4]


@pytest.mark.parametrize(
    ("text", "with_comma", "with_point"),
    [
        ("20,1\n21,4\n22,9", [20.1, 21.4, 22.9], [1, 4, 9]),
        ("n\tx\n0\t1,234\n1\t2,345\n2\t999", [1.234, 2.345, 999], [1234, 2345, 999]),
    ],
)
def test_an_open_decimal_mark_is_asked_for_and_then_obeyed(text, with_comma, with_point):
    assert len(signal_tables(text)) == 2
    for mark, expected in ((",", with_comma), (".", with_point)):
        (table,) = signal_tables(text, mark)
        assert table.column(table.candidates[0])[0].tolist() == expected


def test_a_header_or_the_user_overrules_what_the_commas_look_like():
    assert signal("n,x\n0,10\n1,05\n2,07")[0].tolist() == [10, 5, 7]
    (table,) = signal_tables("0,5\n1,25\n2,5", ",")
    assert table.column(0)[0].tolist() == [0.5, 1.25, 2.5]


def test_commas_that_can_be_either_give_two_tables():
    tables = signal_tables('day,sales\n1,"1,234"\n2,987\n3,"2,345"')
    assert [table.column(1)[0][0] for table in tables] == [1.234, 1234]
    decimals, columns = signal_tables("7,5\n2,25\n4,5")
    assert (decimals.column(0)[0].tolist(), columns.column(1)[0].tolist()) == (
        [7.5, 2.25, 4.5],
        [5, 25, 5],
    )


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "no samples"),
        ("a,b\nc,d", "no samples"),
        ("1\n2\nNaN\n4", "Line 3.*NaN"),
        ("1\n2\n1e999", "Line 3"),
        ("v\n1.5 mV\n2.5 V", "Line 3.*2.5 V"),
        ("n,v\n0,1.5\n1,2.5\n2,1\nSum,5", "Line 5.*Sum"),
        ("n,x\n0,about 1\n1,2\n2,3.5\n3,1", "Line 2"),
        ("n/a\n1\n2\n3", "Line 1"),
        ("1\noops\n3\n4\n5\n6", "Line 2"),
    ],
)
def test_a_bad_table_names_its_cause(text, words):
    with pytest.raises(FilterError, match=words):
        signal(text)


def test_no_mangled_file_gives_anything_but_samples_or_a_message():
    rng, outcomes = random.Random(6), set()
    seeds = [
        wav_bytes(FRAMES, 32, True, True),
        wav_bytes(FRAMES, 24),
        b't;"x"\n0;0,5\n1;-2\n\n2;3e1\n',
    ]
    for _ in range(1500):
        content = bytearray(seed := rng.choice(seeds))
        for _ in range(rng.randint(1, 4)):
            at = rng.randrange(len(content) + 1)
            content[at : at + rng.choice([1, 1, 1, 7])] = rng.choice(
                [b"\0", b"\xff", b",", b'"', b"\n", b"1", b""]
            )
        try:
            if seed.startswith(b"RIFF"):
                outcomes.add(len(filtered(Filter(forward=[1]), bytes(content))[0]) > 44)
            else:
                tables = signal_tables(decode(bytes(content)))
                outcomes |= {
                    bool(np.isfinite(t.column(i)[0]).all()) for t in tables for i in t.names
                }
        except FilterError as error:
            outcomes.add("message" if str(error) else "silence")
    assert outcomes == {True, "message"}
