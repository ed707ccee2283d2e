format: 1
title: Two storeys
description: Each floor can sway by itself, which gives two sway tables and two equations.
units: {force: kN, length: m}
joints: {A: [0, 0], B: [0, 4], C: [0, 7], D: [7, 7], E: [7, 4], F: [7, 0]}
members: {AB: {}, BC: {}, CD: {I: 2}, DE: {}, EF: {}, BE: {I: 2}}
supports: {A: fixed, F: fixed}
loads:
  - {member: CD, distributed: 12}
  - {member: BE, distributed: 24}
  - {joint: C, force: 15, direction: right}
  - {joint: B, force: 30, direction: right}
