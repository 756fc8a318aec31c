# Reads a test from standard input and prints the answer of the solution in railroad.py, in the same folder.
import sys

from railroad import plan_roller_coaster

sys.stdin.readline()
speeds = [int(word) for word in sys.stdin.read().split()]
# The input is empty if the solution is a whole program that has already read it.
if speeds:
    print(plan_roller_coaster(speeds[0::2], speeds[1::2]))
