# This example solution is correct but too slow for every subtask: it tries every order of the sections, and counts each
# track one metre at a time.
import itertools
import sys


def track_of(order: tuple) -> int:
    speed, total = 1, 0
    for limit, exit_speed in order:
        while speed > limit:
            speed -= 1
            total += 1
        speed = exit_speed
    return total


speeds = [int(word) for word in sys.stdin.read().split()[1:]]
print(min(map(track_of, itertools.permutations(zip(speeds[0::2], speeds[1::2])))))
