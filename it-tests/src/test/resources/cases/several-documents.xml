<?xml version="1.0" encoding="UTF-8"?>
<message id="a">first</message>
<?xml version="1.0"?>
<!DOCTYPE message [<!ENTITY word "second">]>
<message id="b">&word;</message>
