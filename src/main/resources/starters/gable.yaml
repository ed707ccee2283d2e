format: 1
title: Gable frame
units: {force: kN, length: m}
joints: {A: [0, 0], B: [0, 4], C: [5, 6], D: [10, 4], E: [10, 0]}
members: [AB, BC, CD, DE]
supports: {A: pin, E: pin}
loads:
  - {member: BC, distributed: 8, per: projection}
  - {member: CD, distributed: 8, per: projection}
