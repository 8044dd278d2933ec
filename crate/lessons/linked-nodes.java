class Node {
    int value;
    Node next;
}

Node first = new Node();
first.next = new Node();
first.next.value = 9;
Node middle = new Node();
middle.value = 4;
middle.next = first.next;
first.next = middle;
