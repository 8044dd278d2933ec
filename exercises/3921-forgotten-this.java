/*
version = 1
title = "A forgotten this"
topic = "Classes"
kind = "variables"
prompt = "The parameters have the same names as the fields. Which one does each name mean?"
hints = ["A plain name means the parameter, if there is one. `this.` reaches the field.", "An `int` field starts at 0."]
variables = ["w", "h"]
*/
class Room {
    int width;
    int height = INT(range(2, 5));
    Room(int width, int height) {
        this.width += width;
        height = height + INT(range(1, 4));
        this.width += height;
    }
}

Room r = new Room(INT(range(2, 9)), INT(range(6, 9)));
int w = r.width;
int h = r.height;
