format: 1
title: Two storeys
units: {force: kN, length: m}
joints: {A: [0, 0], B: [0, 4], C: [0, 7], D: [6, 7], E: [6, 4], F: [6, 0]}
members: {AB: {}, BC: {}, CD: {I: 2}, DE: {}, EF: {}, BE: {I: 2}}
supports: {A: fixed, F: fixed}
loads:
  - {joint: B, force: 20, direction: right}
  - {joint: C, force: 10, direction: right}
  - {member: CD, distributed: 10}
  - {member: BE, distributed: 20}
