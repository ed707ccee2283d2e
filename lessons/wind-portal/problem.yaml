format: 1
title: A portal in the wind
description: One table with the frame propped, one for an assumed sway, and a factor to join them.
units: {force: kN, length: m}
joints: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
members: {AB: {}, BC: {I: 1.5}, CD: {}}
supports: {A: fixed, D: pin}
loads:
  - {joint: B, force: 20, direction: right}
  - {member: BC, force: 54, at: 2}
