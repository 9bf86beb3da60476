"""A tank that a PI controller heats from 20 to 60 degrees. simulator.yaml declares its variables."""

import json
import sys

TARGET = 60.0
ROOM = 20.0
# Each heater's power in watts, and the seconds that it needs to warm up.
HEATERS = {"small": (1000, 10), "medium": (2000, 30), "large": (4000, 90)}


def simulate(gain, integral_time, period, heater):
    """Returns the water's temperature in each second of half an hour."""
    watts, lag = HEATERS[heater]
    water, heat, integral, setting = ROOM, 0.0, 0.0, 0.0
    temperatures = []
    for second in range(1800):
        if second % period == 0:
            error = TARGET - water
            wanted = gain * (error + integral / integral_time)
            setting = min(1.0, max(0.0, wanted))
            if setting == wanted:
                integral += error * period
        heat += (setting * watts - heat) / lag
        water += (heat - 15 * (water - ROOM)) / 8000
        temperatures.append(water)
    return temperatures


for line in sys.stdin:
    temperatures = simulate(**json.loads(line))
    mean_error = sum(abs(t - TARGET) for t in temperatures) / len(temperatures)
    # A constraint holds where its value is at most 0.
    constraints = [max(temperatures) - TARGET - 0.5, abs(temperatures[-1] - TARGET) - 0.1]
    print(json.dumps({"objective": mean_error, "constraints": constraints}), flush=True)
