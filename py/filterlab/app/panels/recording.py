"""What stands above the plots of an opened signal."""

from filterlab.app.panels.widgets import button, choices, labelled_select
from filterlab.app.recording import POSITIONS, Recording
from filterlab.app.scene import Scene
from filterlab.app.state import MOST_SAMPLES
from filterlab.app.tree import Element, Node, el
from filterlab.core.messages import Message
from filterlab.core.windowing import longest_span


def recording_tools(scene: Scene) -> list[Node]:
    say, recording = scene.strings, scene.recording
    if recording is None:
        return [el("p", say("file.none_open"), cls="help")]
    window = recording.window(scene.state.filter)
    notes = [*recording.warnings, *([recording.problem] if recording.problem else [])]
    if window and not window.exact:
        notes.append(Message("file.run_in"))
    if recording.span == longest_span(scene.state.filter) < recording.length:
        notes.append(Message("file.widest", {"count": recording.span}))
    nodes: list[Node] = [el("div", *_about(scene, recording), cls="toolbar")]
    if len(recording.tables) > 1:
        options = [("0", say("file.decimal_commas")), ("1", say("file.separating_commas"))]
        chosen = next(
            (str(i) for i, each in enumerate(recording.tables) if each is recording.table), ""
        )
        nodes += [
            el("p", say("file.which_commas")),
            choices("signal-commas", options, chosen, say("file.which_commas")),
        ]
    if recording.length:
        nodes.append(el("div", *_navigation(scene, recording), cls="toolbar"))
    return [
        *nodes,
        el("p", " ".join(map(say.say, notes)), id="signal-notes", cls="error", role="status"),
    ]


def _about(scene: Scene, recording: Recording) -> list[Element]:
    say, wav = scene.strings, recording.wav
    parts = [
        el(
            "p",
            el("b", recording.name),
            " ",
            say("file.samples", count=recording.length),
            id="signal-name",
        )
    ]
    if len(recording.columns) > 1:
        options = [(str(place), name[:30]) for place, name in recording.columns.items()]
        label = say("file.channel" if wav else "file.column")
        parts.append(labelled_select("signal-column", label, options, str(recording.column)))
    if wav and round(scene.state.rate or 0) != wav.rate:
        parts.append(
            button("signal-rate", say("file.use_rate", rate=wav.rate), "rate", str(wav.rate))
        )
    if 0 < recording.length <= MOST_SAMPLES:
        parts.append(button("signal-use", say("file.use_as_input"), "signal-use"))
    if recording.length:
        parts.append(
            el(
                "button",
                say("file.save_filtered"),
                type="button",
                id="save-signal",
                data_save="signal",
            )
        )
    return parts


def _navigation(scene: Scene, recording: Recording) -> list[Element]:
    say, room = scene.strings, recording.length - recording.span
    slider = el(
        "input",
        type="range",
        id="signal-position",
        data_edit="signal-position",
        min=0,
        max=POSITIONS,
        value=str(round(POSITIONS * recording.first / room) if room else 0),
        aria_label=say("file.position"),
        aria_valuetext=str(recording.first),
    )
    return [
        button("zoom-in", say("file.zoom_in"), "signal-zoom", "1"),
        button("zoom-out", say("file.zoom_out"), "signal-zoom", "-1"),
        button("pan-back", say("file.earlier"), "signal-pan", "-1"),
        slider,
        button("pan-on", say("file.later"), "signal-pan", "1"),
    ]
