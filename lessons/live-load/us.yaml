format: 1
title: Not everywhere at once
description: The larger the floor that a member carries, the less of the full live load it need take.
units: {force: lb, length: ft}
vary:
  A: {is: 400, from: 100, to: 1100, step: 50}
  n: [1, 1, 2, 3]
  p: [50, 40, 80]
live-load: {floor: =p, area: =A, element-factor: 4, floors: =n}
