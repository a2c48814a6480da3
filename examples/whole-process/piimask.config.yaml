# Hide the values of the environment's secrets wherever they stand, with or without a label.
env: true
