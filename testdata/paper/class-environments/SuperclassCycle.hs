class Egg a => Hen a
class Hen a => Egg a
