format: 1
title: Three members at a joint
description: The wall holds the beam still, so the frame cannot sway. The column takes its share at B.
units: {force: kN, length: m}
joints: {A: [0, 4], B: [6, 4], C: [11, 4], D: [6, 0]}
members: {AB: {I: 3}, BC: {I: 2}, DB: {}}
supports: {A: fixed, C: roller, D: fixed}
loads:
  - {member: AB, distributed: 28}
  - {member: BC, force: 32, at: 2.5}
