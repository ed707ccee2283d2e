format: 1
title: A gable frame
description: The eaves can spread as well as sway, and the ridge moves up and down when they do.
units: {force: kN, length: m}
joints: {A: [0, 0], B: [0, 5], C: [6, 7.5], D: [12, 5], E: [12, 0]}
members: {AB: {}, BC: {I: 1.3}, CD: {I: 1.3}, DE: {}}
supports: {A: fixed, E: fixed}
loads:
  - {member: BC, distributed: 10, per: projection}
  - {member: CD, distributed: 10, per: projection}
  - {member: AB, distributed: 4, direction: right}
