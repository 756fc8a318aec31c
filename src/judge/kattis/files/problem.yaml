name: Roller Coaster Railroad
source: IOI 2016
type: scoring
validation: custom
grading:
  show_test_data_groups: true
limits:
  time_multiplier: 2
