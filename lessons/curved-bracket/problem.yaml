format: 1
title: A curved bracket
description: No load acts sideways, so add a dummy one, differentiate, and only then set it to zero.
method: castigliano
vary:
  r: {is: 3, from: 1, to: 4, step: 0.5}
  P: {is: 8, from: 4, to: 20, step: 2}
joints: {A: [0, 0], B: [=r, =r]}
members: {AB: {circle: [=0.2 * r, =0.6 * r]}}
supports: {A: fixed}
loads:
  - {joint: B, force: =P}
find:
  spread: {displacement: B, direction: right}
