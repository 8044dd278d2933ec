/*
version = 1
title = "Along the chain"
topic = "Linked nodes"
kind = "table"
prompt = "Each new node is put in front of the others. Then a loop walks along them."
hints = ["Draw the chain first. The node that was made last is its head."]
variables = ["sum"]
lines = [15]
*/
class Node {
    int value;
    Node next;
    Node(int value, Node next) {
        this.value = value;
        this.next = next;
    }
}

Node head = null;
for (int v : INTARRAY(list(4), range(1, 9)))
    head = new Node(v, head);
int sum = 0;
for (Node p = head; p != null; p = p.next) {
    sum += p.value;
}
System.out.println(sum);
