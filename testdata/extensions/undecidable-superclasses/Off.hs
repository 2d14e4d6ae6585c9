class Pong a => Ping a
class Ping a => Pong a
