import Config
sizes = [size]
letter = head "a"
