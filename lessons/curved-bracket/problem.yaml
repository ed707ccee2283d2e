format: 1
title: A curved bracket
description: No load acts sideways, so add a dummy one, differentiate, and only then set it to zero.
method: castigliano
joints: {A: [0, 0], B: [3, 3]}
members: {AB: {circle: [0.6, 1.8]}}
supports: {A: fixed}
loads:
  - {joint: B, force: 8}
find:
  spread: {displacement: B, direction: right}
