# python3 grader.py, beside the solution in railroad.py. Line 1 of the input may be "n" or "n flag".
import sys

from railroad import plan_roller_coaster

sys.stdin.readline()
speeds = [int(word) for word in sys.stdin.read().split()]
print(plan_roller_coaster(speeds[0::2], speeds[1::2]))
