"""The plain page's Python: clear, stem, savefig. It reuses its figure and does without pyplot."""

import io

from matplotlib.figure import Figure

CSS_DPI = 96


def response(taps: list[float], b1: float, step: bool, count: int) -> list[float]:
    x = [float(step or index == 0) for index in range(count)]
    y: list[float] = []
    for index in range(count):
        forward = sum(a * x[index - delay] for delay, a in enumerate(taps) if delay <= index)
        y.append(forward + (b1 * y[-1] if y else 0))
    return y


class StemPlot:
    def __init__(self, width: float, height: float, ratio: float, taps: str) -> None:
        self.taps = [float(tap) for tap in taps.split(",")]
        self.figure = Figure(figsize=(width / CSS_DPI, height / CSS_DPI), dpi=CSS_DPI * ratio)
        self.axes = self.figure.add_axes((0.07, 0.16, 0.91, 0.74))

    def png(self, b1: float, step: bool, count: int) -> bytes:
        self.axes.clear()
        self.axes.stem(response(self.taps, b1, step, count))
        self.axes.set(title="Output", xlabel="ν")
        file = io.BytesIO()
        self.figure.savefig(file, format="png")
        return file.getvalue()
