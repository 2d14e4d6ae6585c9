import Paths_shop (getDataFileName)
import Shop
main = getDataFileName "prices" >> print (total [])
