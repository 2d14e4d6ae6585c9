data Box = Box a
