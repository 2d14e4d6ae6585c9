report = show [(True, Just not)]
