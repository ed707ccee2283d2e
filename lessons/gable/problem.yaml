format: 1
title: A gable frame
description: The eaves can spread as well as sway, and the ridge moves up and down when they do.
units: {force: kN, length: m}
vary:
  h: {is: 5, from: 4, to: 6}
  w: {is: 10, from: 6, to: 14, step: 2}
  q: {is: 4, from: 2, to: 6}
joints: {A: [0, 0], B: [0, =h], C: [6, =h + 2.5], D: [12, =h], E: [12, 0]}
members: {AB: {}, BC: {I: 1.3}, CD: {I: 1.3}, DE: {}}
supports: {A: fixed, E: fixed}
loads:
  - {member: BC, distributed: =w, per: projection}
  - {member: CD, distributed: =w, per: projection}
  - {member: AB, distributed: =q, direction: right}
