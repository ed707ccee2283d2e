format: 1
title: Portal frame
units: {force: kN, length: m}
joints: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
members: {AB: {}, BC: {I: 2}, CD: {}}
supports: {A: fixed, D: fixed}
loads:
  - {joint: B, force: 20, direction: right}
  - {member: BC, distributed: 15}
